# The body of bin/calcert and bin/calcert-check, which set $program, $main and $root.
# Once everything is built this runs for each script, so it sticks to the shell's own commands.

. "$root/libexec/prepare.sh"

# The stamp has the time of the JVM for which the archive was tried, so an upgrade in place is noticed.
trained() {
  [ -f "$stamp" ] && [ ! "$java" -nt "$stamp" ] && [ ! "$java" -ot "$stamp" ]
}

for jar in "$lib"/*.jar; do :; done
[ -f "$jar" ] || fail "there is no jar in $lib"

# A class-data archive serves one JVM and one place of the jar, so both are in its path.
archive=$lib/archives/$root/$java/classes.jsa
stamp=${archive%/*}/stamp
if ! trained && [ -w "$lib" ]; then
  (. "$root/libexec/train.sh") </dev/null >/dev/null 2>&1
fi

# Of two options the later one counts, but two collectors are an error.
set -f
set -- ${CALCERT_OPTS-} -cp "$jar" "$main" "$@"
case "${CALCERT_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-}" in
  *-XX:+Use*GC*) ;;
  *) set -- -XX:+UseSerialGC "$@" ;;
esac
# A young heap in small pages costs a page fault for every 4 KB. The option exists only on Linux.
if [ -d /sys/kernel/mm/transparent_hugepage ]; then
  set -- -XX:+UseTransparentHugePages "$@"
fi
if trained && [ -r "$archive" ]; then
  set -- "-XX:SharedArchiveFile=$archive" "$@"
fi
if [ -t 2 ]; then
  set -- -Dcalcert.terminal=true "$@"
fi
exec "$java" "@$root/libexec/jvm.options" "$@"
