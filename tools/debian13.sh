#!/bin/sh
# Run a command on a copy of the checkout in a Debian 13 chroot, which has QGIS 3.40.
# Usage, as root: debian13.sh CACHE_FOLDER COMMAND [ARGUMENT...]
set -eu
checkout=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$1"
root=$(cd "$1" && pwd)/root
copy=/src/isophone
shift

if [ ! -e "$root/.bootstrapped" ]; then
    if ! command -v debootstrap >/dev/null; then
        apt-get update
        apt-get -o DPkg::Lock::Timeout=300 install -y --no-install-recommends debootstrap
    fi
    mirror=${DEBIAN_MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)}
    [ -n "$mirror" ] || { echo "apt knows no Debian mirror here: set DEBIAN_MIRROR." >&2; exit 1; }
    # Only what it takes to get a checkout and call make, so that the Makefile's own set-up is tried too.
    unshare --mount debootstrap --variant=minbase --include=make,git,ca-certificates trixie "$root" "$mirror"
    touch "$root/.bootstrapped"
fi

# The chroot reaches the mirror and the package index as this machine does.
for file in /etc/resolv.conf /etc/hosts /etc/pip.conf /etc/ssl/certs/ca-certificates.crt; do
    [ ! -e "$file" ] || cp --remove-destination "$file" "$root$file"
done

# Dates are kept, so that make rebuilds the chroot's venv only when pyproject.toml has changed.
mkdir -p "$root$copy" "$root/src/shared"
find "$root$copy" -mindepth 1 -maxdepth 1 ! -name .venv -exec rm -rf {} +
git -C "$checkout" -c safe.directory="$checkout" ls-files -z --cached --others --exclude-standard |
    tar -C "$checkout" --null --ignore-failed-read -T - -cf - | tar -C "$root$copy" --no-same-owner -xf -

# The mounts belong to this namespace and end with it.
exec unshare --mount sh -euc '
    root=$1 shared=$2 copy=$3
    shift 3
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    [ ! -d "$shared" ] || mount --bind -o ro "$shared" "$root/src/shared"
    exec chroot "$root" env --chdir="$copy" -u MAKEFLAGS -u MAKELEVEL -u TMPDIR -u XDG_CACHE_HOME \
        HOME=/root LANG=C.UTF-8 LC_ALL=C.UTF-8 PATH=/usr/sbin:/usr/bin "$@"
' sh "$root" "$checkout/../shared" "$copy" "$@"
