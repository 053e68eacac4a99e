# Builds every package for a tag such as v1.2.0, and attaches them to a draft of its release.
name: Packages
on:
  push:
    tags: ['v*']
permissions:
  contents: read

jobs:
  packages:
    strategy:
      matrix:
        include:
          - {name: windows, debian: '13', option: --windows}
          - {name: linux, debian: '12', option: --linux}
          - {name: debian-12, debian: '12', option: ''}
          - {name: debian-13, debian: '13', option: ''}
    runs-on: ubuntu-24.04
    container: debian:${{ matrix.debian }}
    steps:
      - name: Prepare the container
        run: |
          apt-get update && apt-get install -y git ca-certificates
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/checkout@v4
      - run: scripts/package ${{ matrix.option }}
      - name: Tell the two Debian packages apart
        if: matrix.option == ''
        run: for file in build/packages/*.deb; do mv "$file" "${file%.deb}.${{ matrix.name }}.deb"; done
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: build/packages/

  flatpak:
    # The variable holds the address of the .flatpakrepo file of a repository that has GIMP.
    if: vars.FLATPAK_REPOSITORY != ''
    runs-on: ubuntu-24.04
    env:
      ID: org.gimp.GIMP.Plugin.Veneer
      REPOSITORY: ${{ vars.FLATPAK_REPOSITORY }}
    steps:
      - uses: actions/checkout@v4
      - run: |
          sudo apt-get update && sudo apt-get install -y flatpak-builder
          flatpak remote-add --user source "$REPOSITORY"
          flatpak install --user -y source org.gimp.GIMP//stable
          sdk=$(flatpak info --user --show-sdk org.gimp.GIMP)
          sed -i "s|^sdk: .*|sdk: org.gnome.Sdk//${sdk##*/}|" "packaging/flatpak/$ID.yml"
          flatpak-builder --user --install-deps-from=source --repo=build/repo build/flatpak "packaging/flatpak/$ID.yml"
          flatpak build-bundle --runtime build/repo "veneer-${GITHUB_REF_NAME#v}.flatpak" "$ID" 3
      - uses: actions/upload-artifact@v4
        with:
          name: flatpak
          path: '*.flatpak'

  release:
    needs: [packages, flatpak]
    if: ${{ !cancelled() && needs.packages.result == 'success' }}
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft ./*
        env:
          GH_TOKEN: ${{ github.token }}
