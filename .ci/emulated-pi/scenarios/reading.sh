# read = on, with a module that is never busy.
wiring reading wh2004a 'pin.rw = 23' 'read = on'
level 21 0
draws 'read = on through pi4j' /tmp/reading --backend pi4j
most=14 draws 'read = on through linux' /tmp/reading --backend linux
level 21 1
