# Veneer as an add-on of GIMP's Flatpak. Untested. Run scripts/fetch-models first.
id: org.gimp.GIMP.Plugin.Veneer
branch: '3'
runtime: org.gimp.GIMP
runtime-version: stable
# It must be the one that "flatpak info --show-sdk org.gimp.GIMP" names.
sdk: org.gnome.Sdk//50
build-extension: true
separate-locales: false
build-options:
  prefix: /app/extensions/Veneer
  libdir: /app/extensions/Veneer/lib
  prepend-pkg-config-path: /app/extensions/Veneer/lib/pkgconfig:/app/extensions/Veneer/share/pkgconfig
  strip: true
cleanup: [/include, /lib, /share/eigen3, /share/pkgconfig]
modules:
  - name: eigen
    buildsystem: cmake-ninja
    builddir: true
    config-opts: [-DBUILD_TESTING=OFF, -DEIGEN_BUILD_DOC=OFF]
    sources:
      - {type: git, url: 'https://gitlab.com/libeigen/eigen.git', tag: 3.4.0}
  - name: highway
    buildsystem: cmake-ninja
    builddir: true
    config-opts:
      - -DCMAKE_BUILD_TYPE=Release
      - -DCMAKE_POSITION_INDEPENDENT_CODE=ON
      - -DBUILD_SHARED_LIBS=OFF
      - -DHWY_ENABLE_CONTRIB=OFF
      - -DHWY_ENABLE_EXAMPLES=OFF
      - -DHWY_ENABLE_TESTS=OFF
    sources:
      - {type: git, url: 'https://github.com/google/highway.git', tag: 1.2.0}
  - name: veneer
    buildsystem: meson
    config-opts:
      - -Dgimp=3
      - -Dpotrace_source=/run/build/veneer/potrace
      - -Dplugin_dir=plug-ins
      # The extension point carries no GEGL modules, so users copy this one. See docs/installation.md.
      - -Dgegl_dir=gegl
    post-install:
      - install -Dm644 ../packaging/models.txt ${FLATPAK_DEST}/share/licenses/mediapipe.txt
      - install -Dm644 ../packaging/copyright ${FLATPAK_DEST}/share/licenses/copyright
      - install -Dm644 -t ${FLATPAK_DEST}/share/metainfo ../packaging/flatpak/${FLATPAK_ID}.metainfo.xml
    sources:
      - {type: dir, path: ../.., skip: [build, .git, .flatpak-builder]}
      - type: archive
        url: https://potrace.sourceforge.net/download/1.16/potrace-1.16.tar.gz
        sha256: be8248a17dedd6ccbaab2fcc45835bb0502d062e40fbded3bc56028ce5eb7acc
        dest: potrace
