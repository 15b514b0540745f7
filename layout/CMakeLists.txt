askew_stage(layout ABOVE css
            PACKAGES harfbuzz freetype2 fontconfig fribidi LIBRARIES litehtml unibreak)
