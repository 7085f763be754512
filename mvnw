#!/usr/bin/env bash
# The Maven wrapper: runs the Maven that .mvn/wrapper/maven-wrapper.properties names, which it gets
# on first use. MVNW_REPOURL names a Maven repository to get it from; MAVEN_USER_HOME, where it goes.
set -euo pipefail

script=$(readlink -f -- "${BASH_SOURCE[0]}")
properties=${script%/*}/.mvn/wrapper/maven-wrapper.properties
url=$(sed -n 's/^distributionUrl=//p' "$properties")
checksum=$(sed -n 's/^distributionSha256Sum=//p' "$properties")
archive=${url##*/}
name=${archive%-bin.tar.gz}
version=${name#apache-maven-}
home=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/dists/$name-${checksum:0:8}

fail() {
  echo "mvnw: $*" >&2
  exit 2
}

download() {
  if command -v curl >/dev/null; then
    curl --fail --silent --show-error --location --output "$archive" "$1"
  elif command -v wget >/dev/null; then
    wget --quiet --output-document="$archive" "$1"
  else
    fail "getting Maven needs curl or wget"
  fi
}

# Any Maven that is installed knows the user's mirrors and proxies, so it is asked first.
get_archive() {
  if [[ -n ${MVNW_REPOURL:-} ]]; then
    download "${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/$archive"
  elif command -v mvn >/dev/null; then
    mvn --batch-mode --quiet dependency:copy -DoutputDirectory=. \
      -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin"
  else
    download "$url"
  fi
}

digest() {
  if command -v sha256sum >/dev/null; then sha256sum "$1"; else shasum -a 256 "$1"; fi
}

install_maven() (
  echo "Getting Maven $version (only this once)..." >&2
  mkdir -p "$home"
  scratch=$(mktemp -d "$home/download.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  cd "$scratch"
  get_archive </dev/null >&2 || fail "cannot get $archive"
  [[ $(digest "$archive") == "$checksum "* ]] || fail "$archive has the wrong checksum"
  tar -xzf "$archive"
  # Another first start may have been quicker.
  mv "$name" "$home/" 2>/dev/null || [[ -d $home/$name ]]
)

[[ -x $home/$name/bin/mvn ]] || install_maven
exec "$home/$name/bin/mvn" "$@"
