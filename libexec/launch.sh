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
added="${CALCERT_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}"
collector=-XX:+UseSerialGC
for option in $added; do
  case ${option#[\"\']} in
    -XX:+UseSerialGC* | -XX:+UseParallelGC* | -XX:+UseG1GC* | -XX:+UseZGC* | -XX:+UseShenandoahGC* | -XX:+UseEpsilonGC*)
      collector= ;;
    # A file of options may name one.
    @* | -XX:VMOptionsFile=* | -XX:Flags=*) collector= ;;
  esac
done
set -- $collector ${CALCERT_OPTS-} -cp "$jar" "$main" "$@"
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
set -- "@$root/libexec/jvm.options" "$@"
unstarted="Java could not run the program; it needs version 17 or newer, and options and memory that suit it"

# A JVM that cannot start exits with 1, which must never pass for "rejected". So the checker says that with another code.
if [ "$program" = calcert-check ]; then
  exec 8<&0
  "$java" -Dcalcert.rejected=101 "$@" <&8 8<&- &
  checker=$!
  for signal in HUP INT TERM; do
    trap "kill $checker 2>/dev/null; trap - $signal; kill -$signal $$" $signal
  done
  wait $checker
  code=$?
  [ $code != 1 ] || fail "$unstarted"
  [ $code != 101 ] || code=1
  exit $code
fi

# Clients kill the process that they started, so the solver must be that one. Options or a JVM that have not worked
# before get a trial instead.
tried=${archive%/*}/tried
setting="$added $(ulimit -v 2>/dev/null)"
known=
if [ -r "$tried" ]; then
  IFS= read -r known <"$tried"
fi
# Where no trial can be remembered, the plain setting goes without.
if [ "$setting" != "$known" ] && { [ -w "${tried%/*}" ] || [ "$setting" != "    unlimited" ]; }; then
  trial=$("$java" --dry-run "$@" 2>&1 </dev/null) || fail "$unstarted
$trial"
  { printf '%s\n' "$setting" >"$tried"; } 2>/dev/null
fi
exec "$java" "$@"
