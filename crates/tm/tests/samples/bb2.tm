back(#1)[0,1].x = 1 L !ENTRY 1 R HALT
!ENTRY = 1 R back(#1)[0,1].x 1 L back(#1)[0,1].x
