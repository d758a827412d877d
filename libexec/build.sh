# Part of launch.sh in a checkout: builds the jar of $program if it is missing or stale, and points $lib at it.
# The build has folders of its own, so it disturbs no other Maven run and never stands in for one with the lint on.

work=$root/target/launcher
lib=$work/$program

# A deleted source shows in the time of its folder.
stale() {
  set -- "$root/pom.xml" "$root/certificate/pom.xml" "$root/certificate/src/main" \
    "$root/checker/pom.xml" "$root/checker/src/main"
  [ "$program" = calcert-check ] || set -- "$@" "$root/solver/pom.xml" "$root/solver/src/main"
  [ ! -f "$lib/built" ] || [ -n "$(exec find "$@" -newer "$lib/built" 2>/dev/null)" ]
}

build() {
  lock
  stale || return 0
  [ -t 2 ] && echo "$program: building, which takes a moment" >&2
  case $program in
    calcert) module=solver ;;
    *) module=checker ;;
  esac
  # The stamp comes first, so that an edit during the build counts as newer.
  cd "$root" && rm -rf "$lib.new" "$module"/target/launcher/*.jar &&
    mkdir "$lib.new" && touch "$lib.new/built" || return
  if ! mvn -B -q -Dquick -Dmaven.test.skip -Dcalcert.target=target/launcher -pl "$module" -am package \
    >"$work/build.log" 2>&1; then
    cat "$work/build.log" >&2
    return 1
  fi
  mv "$module"/target/launcher/*-all.jar "$lib.new" && rm -rf "$lib" && mv "$lib.new" "$lib"
}

if stale; then
  if mkdir -p "$work" 2>/dev/null && [ -w "$work" ]; then
    (build) </dev/null 9>"$work/lock" || fail "the build failed; it needs Maven and a JDK, version 17 or newer"
  elif [ ! -f "$lib/built" ]; then
    fail "$root is read-only and not built; run $root/bin/$program --version once as a user who may write there"
  fi
fi
