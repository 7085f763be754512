# Installs Debian and Ubuntu packages, and advises elsewhere. Sourced by the launchers and bin/test.

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# The lists that apt has already may do, so a source that cannot be read is no reason to stop.
refresh_package_lists() {
  [[ -n ${lists_refreshed:-} ]] || as_root apt-get update -qq >&2 || true
  lists_refreshed=yes
}

# apt_offers PACKAGE
apt_offers() {
  [[ $(LC_ALL=C apt-cache policy "$1" 2>/dev/null) =~ Candidate:\ [0-9] ]]
}

# install_packages PACKAGE...
install_packages() {
  echo "Installing $*" >&2
  refresh_package_lists
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

# agrees_to REASON WHAT
# Asks only at a terminal, and only where there is apt.
agrees_to() {
  local answer
  [[ -t 0 && -t 1 && -t 2 ]] && command -v apt-get >/dev/null || return 1
  read -r -p "$1. Install $2 with apt now? [y/N] " answer || return 1
  [[ $answer == [yY] || $answer == [yY][eE][sS] ]]
}

# offer_packages REASON PACKAGE...
# Succeeds if the packages were installed.
offer_packages() {
  local reason=$1
  shift
  agrees_to "$reason" "$*" && install_packages "$@"
}

# Which package there is shows only in apt's lists, and a new system has none yet.
offer_jupyter() {
  local package=jupyterlab
  if apt_offers jupyter-notebook && ! apt_offers jupyterlab; then package=jupyter-notebook; fi
  agrees_to "Jupyter was not found" "$package" || return 1
  refresh_package_lists
  apt_offers "$package" || package=jupyter-notebook
  install_packages "$package"
}

# java_advice APT_PACKAGE
java_advice() {
  if [[ -e /etc/debian_version ]]; then
    echo "get it with: sudo apt install $1${WSL_DISTRO_NAME:+ (inside WSL)}"
  elif [[ $OSTYPE == darwin* || -n ${HOMEBREW_PREFIX:-} ]]; then
    echo "get it with: brew install openjdk"
  else
    echo "install your system's OpenJDK package, or set JAVA_HOME"
  fi
}
