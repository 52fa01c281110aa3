# What the scripts in this folder share. Sourcing it moves to the repository's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# The crates that go to crates.io, each after those that it needs.
published() {
    printf '%s\n' validate-{syntax,derive,manual,core,extras,web}
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_install() {
    as_root apt-get update -q
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qy "$@"
}
