# A line in which all eight edges differ. Each is given as its pixel:
#   HD falls 0, rises 10; VD falls 5, rises 15; PBLK falls 20, rises 30; CLPOB falls 40, rises 50
set vd 0 at 5
set vd 1 at 15
lines 1 length 70 width 10
