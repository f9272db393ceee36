# shellcheck shell=bash
# The start of both installers' builds, which source it. It builds the zip, unless OBRAZAC_ZIP names one, and unpacks it.
# It sets root (the clone), stage (a scratch folder), app (the unpacked program, in stage) and version.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
export LC_ALL=C.UTF-8
umask 022

stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

if [[ -z ${OBRAZAC_ZIP:-} ]]; then
  rm -f "$root"/target/obrazac-*.zip
  (cd "$root" && mvn -B -q -Dquick -Dmaven.test.skip=true package)
  OBRAZAC_ZIP=$(echo "$root"/target/obrazac-*.zip)
fi
unzip -q "$OBRAZAC_ZIP" -d "$stage"
version=$(basename "$stage"/obrazac-*)
version=${version#obrazac-}
app=$stage/app
mv "$stage/obrazac-$version" "$app"
mkdir -p "$root/target"
