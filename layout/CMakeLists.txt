askew_stage(layout ABOVE css
            PACKAGES harfbuzz freetype2 fontconfig icu-uc LIBRARIES litehtml)
