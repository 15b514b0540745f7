askew_stage(layout ABOVE css PACKAGES harfbuzz freetype2 fontconfig icu-uc LIBRARIES hyphen litehtml)

# litehtml states its version nowhere, so 0.6 is known by its shape: 0.5 had no const on pt_to_px(),
# and 0.7 took layout out of the elements.
include(CheckCXXSourceCompiles)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
check_cxx_source_compiles([[
  #include <litehtml/litehtml.h>
  struct Probe : litehtml::html_tag {
    int place_element(const litehtml::element::ptr&, int) override;
    void get_line_left_right(int, int, int&, int&) override;
  };
  struct Container : litehtml::document_container {
    int pt_to_px(int) const override;
  };
  auto parse = &litehtml::document::createFromUTF8;
]] ASKEW_HAS_LITEHTML_0_6)
if(NOT ASKEW_HAS_LITEHTML_0_6)
  unset(ASKEW_HAS_LITEHTML_0_6 CACHE)
  message(FATAL_ERROR "askew needs litehtml 0.6, which is liblitehtml-dev in Debian 12 and 13. "
                      "It is missing, or is another version; docs/layout.md says why no other will do.")
endif()
