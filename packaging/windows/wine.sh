# Sets up Wine, a display for it and a Windows JDK, for the scripts beside this one, which run from the project's root.
# WINDOWS_JDK names a Windows JDK 17 for x64; without it, micromamba fetches conda-forge's.
fail() { echo "$(basename "$0"): $*" >&2; exit 1; }

# Wine's own name for a path.
windows_path() { printf 'Z:%s' "$(realpath -m "$1" | tr / '\\')"; }

# Debian's wrapper advises a 32-bit Wine at every call, which nothing here needs.
wine=$(ls /usr/lib/wine/wine64 2>/dev/null || command -v wine) || fail "Wine is not installed"
wineserver=$(ls /usr/lib/wine/wineserver 2>/dev/null || command -v wineserver)
cache=$PWD/target/wine
export WINEPREFIX=$cache/prefix WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' LC_ALL=C.UTF-8
unset JAVA_HOME JAVA_TOOL_OPTIONS CLASSPATH
mkdir -p "$cache"

if [ -z "${WINDOWS_JDK:-}" ]; then
  WINDOWS_JDK=$cache/jdk/Library/lib/jvm
  if [ ! -d "$WINDOWS_JDK" ]; then
    command -v micromamba >/dev/null || fail "set WINDOWS_JDK to the folder of a Windows JDK 17, or install micromamba"
    micromamba create --yes --quiet --prefix "$cache/jdk" --platform win-64 --override-channels --channel conda-forge openjdk=17.0.18 >/dev/null
  fi
fi
[ -f "$WINDOWS_JDK/bin/jpackage.exe" ] || fail "$WINDOWS_JDK is not a Windows JDK"

rm -f "$cache/display"
Xvfb -displayfd 3 -screen 0 1440x900x24 3>"$cache/display" 2>/dev/null &
trap '"$wineserver" -k 2>/dev/null || true; kill $(jobs -p) 2>/dev/null || true' EXIT
for _ in $(seq 100); do [ -s "$cache/display" ] && break; sleep 0.1; done
DISPLAY=:$(cat "$cache/display")
export DISPLAY

[ -d "$WINEPREFIX" ] || { "$wine" winecfg -v win10 && "$wineserver" -w; } >/dev/null 2>&1 || fail "Wine could not be set up"

# Runs a class of the project or of its tests on the Windows JDK, with JavaFX for Windows.
windows_java() {
  "$wine" "$WINDOWS_JDK/bin/java.exe" -XX:TieredStopAtLevel=1 -cp "target/test-classes;target/classes;$(windows_path "$cache/jars")\\*" "$@"
}
