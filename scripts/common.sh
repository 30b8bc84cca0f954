# shellcheck shell=sh
# What the scripts that make builds of their own share. It moves to the top of the source tree.
set -eu
cd "$(dirname "$0")/.."
top=$(pwd)
cores=$(getconf _NPROCESSORS_ONLN)
# Libtool starts once for each file, and twice as fast in a small shell as in bash.
[ ! -x /bin/dash ] || export CONFIG_SHELL="${CONFIG_SHELL:-/bin/dash}"

# Debian's Python, which sees Debian's packages, even where another comes first in PATH.
# shellcheck disable=SC2034 # for the scripts
python=$(command -v /usr/bin/python3 || echo python3)

# For configure, in a build that has no use for the vector kernels, which take long to compile.
# shellcheck disable=SC2034 # for the scripts
portable=hf_cv_kernels_X86=no

# configure_in FOLDER ARGUMENT...: configures out of tree, and moves there.
configure_in() {
    mkdir -p "$1"
    log=$(cd "$1" && pwd)/build.log
    : >"$log"
    if [ -e "$top/config.status" ]; then
        echo "The source tree is itself configured. Run 'make distclean' in it first." >&2
        exit 2
    fi
    [ -x "$top/configure" ] || quietly autoreconf -fi "$top"
    cd "$1"
    shift
    quietly "$top/configure" "$@"
}

# Runs a command into the build's log, and shows the log's end if it fails.
quietly() {
    "$@" >>"$log" 2>&1 || {
        tail -n 40 "$log" >&2
        echo "'$*' failed; the whole log is $log" >&2
        exit 2
    }
}

build() {
    quietly make -j"$cores" "$@"
}
