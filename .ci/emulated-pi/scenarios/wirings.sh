# Every example wiring through both backends. The linux backend takes at most 3 calls a byte on 8 bits, and 5 on 4.
for file in wiring/*.properties; do
  name=$(basename "$file" .properties)
  draws "$name through pi4j" "$file" --backend pi4j
  grep -q '^pin.d0' "$file" && limit=3 || limit=5
  most=$limit draws "$name through linux" "$file" --backend linux
done
