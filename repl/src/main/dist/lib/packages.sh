# Installs Debian and Ubuntu packages. Sourced by the launchers and by bin/test.

# install_packages PACKAGE...
install_packages() {
  local as_root=(sudo)
  if ((EUID == 0)); then as_root=(env); fi
  echo "Installing $*" >&2
  "${as_root[@]}" apt-get update -qq >&2 &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends "$@" >&2
}

# offer_packages REASON PACKAGE...
# Asks first, and only at a terminal. Succeeds if the packages were installed.
offer_packages() {
  local reason=$1 answer
  shift
  [[ -t 0 && -t 1 && -t 2 ]] && command -v apt-get >/dev/null || return 1
  read -r -p "$reason. Install $* with apt now? [y/N] " answer || return 1
  [[ $answer == [yY] || $answer == [yY][eE][sS] ]] && install_packages "$@"
}
