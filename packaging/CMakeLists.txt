# Two components: the programs with their files, and the library for other programs.
install(TARGETS ridgeline-cli COMPONENT programs)
install(FILES copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/ridgeline COMPONENT programs)
set(manual_pages ridgeline-cli.1)
if(RIDGELINE_EDITOR)
    list(APPEND manual_pages ridgeline.1)
    install(TARGETS ridgeline COMPONENT programs)
    install(FILES ridgeline.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications COMPONENT programs)
    install(FILES ridgeline.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages COMPONENT programs)
    install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/ridgeline.svg
            DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps COMPONENT programs)
endif()
foreach(page ${manual_pages})
    configure_file(${page} ${page} @ONLY)
    set(packed ${CMAKE_CURRENT_BINARY_DIR}/${page}.gz)
    file(ARCHIVE_CREATE OUTPUT ${packed} PATHS ${CMAKE_CURRENT_BINARY_DIR}/${page} FORMAT raw COMPRESSION GZip)
    install(FILES ${packed} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT programs)
endforeach()

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Ridgeline)
install(TARGETS ridgeline_core EXPORT RidgelineTargets COMPONENT library)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/core DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/ridgeline COMPONENT library
        FILES_MATCHING PATTERN *.h)
install(EXPORT RidgelineTargets NAMESPACE Ridgeline:: DESTINATION ${package_folder} COMPONENT library)
write_basic_package_version_file(RidgelineConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES RidgelineConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/RidgelineConfigVersion.cmake
        DESTINATION ${package_folder} COMPONENT library)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME ridgeline)
set(CPACK_PACKAGE_CONTACT "The Ridgeline project")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)

set(CPACK_DEBIAN_PROGRAMS_PACKAGE_NAME ridgeline)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PROGRAMS_DESCRIPTION "An editor and a command line that build landscapes from real elevation data,
along the ridges and valleys that you paint, and export them to game engines.")
if(RIDGELINE_EDITOR)
    # These are loaded at run time, so dpkg-shlibdeps cannot see them.
    set(CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6svg6, libegl-mesa0, libgl1, libgl1-mesa-dri, librsvg2-2, \
fonts-dejavu-core")
    set(CPACK_DEBIAN_PROGRAMS_PACKAGE_RECOMMENDS
        "ca-certificates, qt6-translations-l10n, qt6-wayland, fonts-wqy-microhei | fonts-noto-cjk")
endif()

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libridgeline-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "The C++ library under Ridgeline, as the CMake target Ridgeline::core.")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "ridgeline (= ${PROJECT_VERSION}), pkgconf, libcurl4-openssl-dev, \
libfftw3-dev, libgdal-dev, libhwy-dev, libopenexr-dev, libpng-dev, libtbb-dev, libtinygltf-dev, libzip-dev, zlib1g-dev")
include(CPack)
