# The start of every launcher, which sets $program and $root: points $java at the JVM and $lib at the program's jars.
# Once everything is built this runs for each script, so it sticks to the shell's own commands.

fail() {
  printf '%s: %s\n' "$program" "$1" >&2
  exit 2
}

# Waits for the lock on file descriptor 9. The system releases it however the holder ends. macOS has no flock command.
lock() {
  flock 9 2>/dev/null || perl -e 'open(my $file, ">&=", 9); flock($file, 2)' 2>/dev/null
}

# The JVM would open a file of its own in the place of a closed stream. One that is open the wrong way still fails.
true 3>&2 || exec 2>/dev/null
{ true 3<&0; } 2>/dev/null || exec 0>/dev/null
{ true 3>&1; } 2>/dev/null || exec 1</dev/null

find_java() {
  if [ -n "${JAVA_HOME-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java"
    return
  fi
  rest=$PATH:
  while [ -n "$rest" ]; do
    java=${rest%%:*}/java
    [ -f "$java" ] && [ -x "$java" ] && return
    rest=${rest#*:}
  done
  fail "Java 17 or newer is needed; put java on the PATH or set JAVA_HOME"
}

find_java

# Under an ASCII locale Java 17 cannot open a file whose name has other characters.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

lib=$root/lib/$program
if [ -f "$root/libexec/build.sh" ]; then
  . "$root/libexec/build.sh"
fi
