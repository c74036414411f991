# The capture readers and `afesim decode`. See docs/decode.md.
DEBIAN_PACKAGES += libzip-dev

.PHONY: zip-tools
zip-tools:
	$(call need_header,zip.h,libzip-dev)
c-tools: zip-tools
