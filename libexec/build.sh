# Part of prepare.sh in a checkout: builds the jar of $program if it is missing or stale, and points $lib at it.
# The build has folders of its own, so it disturbs no other Maven run and never stands in for one with the lint on.

work=$root/target/launcher
lib=$work/$program

# Whether the file is missing or older than a source. A deleted source shows in the time of its folder.
outdated() {
  reference=$1
  set -- "$root/pom.xml" "$root/certificate/pom.xml" "$root/certificate/src/main" \
    "$root/checker/pom.xml" "$root/checker/src/main"
  [ "$program" = calcert-check ] || set -- "$@" "$root/solver/pom.xml" "$root/solver/src/main"
  [ "$program" != calcert-spark ] ||
    set -- "$@" "$root/integrations/spark/pom.xml" "$root/integrations/spark/src/main" "$root/libexec/jvm.options"
  [ ! -f "$reference" ] || [ -n "$(exec find "$@" -newer "$reference" 2>/dev/null)" ]
}

# Copies what a build has left in the given folder.
collect() {
  case $program in
    calcert-spark) cp -R "$1"/*-batch.jar "$1"/*-check.jar "$1/jars" "$lib.new" ;;
    *) for packaged in "$1"/*-all.jar; do :; done && cp "$packaged" "$lib.new" ;;
  esac
}

# Takes the jar of `mvn package` if no source has changed since that build began, with its first module.
adopt() {
  for packaged in "$module"/target/*-$kind.jar; do :; done
  ! outdated "$packaged" && ! outdated certificate/target/classes/module-info.class && collect "$module/target"
}

compile() {
  [ -t 2 ] && echo "$program: building$delay" >&2
  set -- mvn -B -q -Dquick -Dmaven.test.skip -Dcalcert.target=target/launcher $profile -pl "$module" -am package
  # A tool with a short time limit would kill the build in every run. So Maven goes on, and the next run finds its work.
  if [ ! -t 2 ] && setsid -w true 2>/dev/null; then
    set -- setsid -w "$@"
  fi
  if ! "$@" >"$work/build.log" 2>&1; then
    cat "$work/build.log" >&2
    return 1
  fi
  collect "$module/target/launcher"
}

build() {
  lock
  outdated "$lib/built" || return 0
  kind=all profile= delay=", which takes a moment"
  case $program in
    calcert) module=solver ;;
    calcert-spark) module=integrations/spark kind=check profile=-Pspark delay="; the first time, this fetches Spark" ;;
    *) module=checker ;;
  esac
  # The stamp comes first, so that an edit during the build counts as newer.
  cd "$root" && rm -rf "$lib.new" "$module"/target/launcher/*.jar &&
    mkdir "$lib.new" && touch "$lib.new/built" || return
  { adopt || compile; } && rm -rf "$lib" && mv "$lib.new" "$lib"
}

if outdated "$lib/built"; then
  if mkdir -p "$work" 2>/dev/null && [ -w "$work" ]; then
    (build) </dev/null 9>"$work/lock" || fail "the build failed; it needs Maven and a JDK, version 17 or newer"
  elif [ ! -f "$lib/built" ]; then
    fail "$root is read-only and not built; run $root/bin/$program --version once as a user who may write there"
  fi
fi
