askew_stage(dom ABOVE geometry PACKAGES gumbo expat spng libjpeg libwebp libwebpdemux LIBRARIES gif)
