# Part of launch.sh: makes $archive, from which the JVM maps classes that are already parsed and verified.
# If that fails, the stamp is set all the same, and the program runs without an archive.

folder=${archive%/*}
mkdir -p "$folder" && exec 9>"$folder/lock" || exit
lock
trained && exit
rm -f "$archive" "$stamp" "$folder/tried"

jvm() {
  "$java" "@$root/libexec/jvm.options" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "$jar" "$@"
}

# A run finds the lambdas and the classes of the JDK and the libraries that are in use.
case $program in
  calcert) set -- --verify --timeout 20 --stats "$folder/stats.json" "$root/libexec/training.smt2" ;;
  *) set -- "$root/libexec/training.smt2" "$root/libexec/training.json" ;;
esac
jvm "-XX:DumpLoadedClassList=$folder/classes" "$main" "$@"

# Our own classes go in whether or not the run met them. A jar holds the names of its entries as plain text.
LC_ALL=C grep -ao 'org/calcert/[A-Za-z0-9/$]*\.class' "$jar" | sed 's/\.class$//' | sort -u >>"$folder/classes"

jvm -Xshare:dump "-XX:SharedClassListFile=$folder/classes" "-XX:SharedArchiveFile=$archive.new" &&
  mv -f "$archive.new" "$archive"
rm -f "$archive.new" "$folder/classes" "$folder/stats.json"
touch -r "$java" "$stamp"
