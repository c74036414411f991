#!/bin/sh
# install.sh install BUILD VERSION LIBRARIES SONAME, or install.sh uninstall.
# The place is $INSTALL_DESTDIR$INSTALL_PREFIX. What was installed is listed there, so that a later
# release removes exactly those files.
set -eu

case $INSTALL_PREFIX in
/*) ;;
*)
    echo "afesim: PREFIX must be an absolute path, not '$INSTALL_PREFIX'" >&2
    exit 2
    ;;
esac
root=$INSTALL_DESTDIR$INSTALL_PREFIX
manifest=$root/share/afesim/installed-files

remove_installed() {
    while read -r file; do
        rm -f "$root/$file"
    done <"$manifest"
    rm "$manifest"
    for folder in include/afesim lib/afesim share/afesim share/doc/afesim; do
        [ ! -d "$root/$folder" ] || find "$root/$folder" -type d -empty -delete
    done
}

# put MODE FILE PLACE
put() {
    echo "$3" >>"$manifest"
    install -D -m "$1" "$2" "$root/$3"
}

# put_link FILE PLACE
put_link() {
    echo "$2" >>"$manifest"
    ln -sf "$1" "$root/$2"
}

# put_all FOLDER PATH...: every file under these paths, at the same path in that folder.
put_all() {
    folder=$1
    shift
    find "$@" -type f | sort | while read -r file; do
        put 644 "$file" "$folder/$file"
    done
}

# Outside /usr, a program finds libafesim.so by its run path. Libs serves libafesim.a as well.
pkg_config_file() {
    run_path=' -Wl,-rpath,${libdir}'
    [ "${INSTALL_PREFIX%/}" != /usr ] || run_path=
    cat <<END
prefix=$(printf %s "$INSTALL_PREFIX" | sed 's/[ "#'\''\\]/\\&/g')
libdir=\${prefix}/lib
datadir=\${prefix}/share/afesim

Name: afesim
Description: Golden models of five CCD analog front ends
Version: $1
Cflags: -I\${prefix}/include -I\${datadir}/cmodel
Libs: -L\${libdir}$run_path -lafesim $2
END
}

if [ "$1" = uninstall ]; then
    if [ -f "$manifest" ]; then
        remove_installed
        echo "afesim: removed from $root"
    else
        echo "afesim: nothing is installed in $root"
    fi
    exit 0
fi

build=$2
[ ! -f "$manifest" ] || remove_installed
install -D -m 644 /dev/null "$manifest"
put 755 "$build/bin/afesim" bin/afesim
put 644 "$build/lib/libafesim.a" lib/libafesim.a
put 644 "$build/lib/libafesim.so" "lib/libafesim.so.$3"
put_link "libafesim.so.$3" "lib/$5"
put_link "$5" lib/libafesim.so
(cd "$build" && put_all . lib/afesim)
put 644 "$build/afesim.1" share/man/man1/afesim.1
pkg_config_file "$3" "$4" | put 644 /dev/stdin lib/pkgconfig/afesim.pc
(cd cmodel && put_all . include)
put_all share/doc/afesim README.md docs
put_all share/afesim sim.mk rtl vectors cmodel/parts.def cmodel/driver tb/chip/afesim_chip_dpi.[ch] \
    $(find $(dirname cmodel/*/registers.def) cmodel/host -name '*.def' -o -name names.h) \
    tb/make/settings.mk tb/make/scripts/verilator.sh tb/lockstep/rtl* tb/lockstep/probes.* \
    tb/make/regression.mk tb/make/scripts/drafts.sh tb/lockstep/wiring.h cmodel/engine/edge_row.h tb/design \
    tb/chip/*.v tb/chip/*.vh tb/chip/*.f tb/chip/cells tb/replay/*.v tb/dpi tb/examples/*/ tb/scenarios tb/experiments tb/parts/*/*.gtkw
put 644 tb/make/install/library.mk share/afesim/tb/make/library.mk
echo "afesim: installed in $root"
