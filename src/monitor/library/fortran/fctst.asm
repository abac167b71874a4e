                    * FCTST: J is 1 if a function has had a bad argument, and
                    * otherwise 2. K has a bit for each fault. They are cleared.
                    *
                    *       CALL    FCTST
                    *       DC      J
                    *       DC      K
                    *
                    * Subtype 8
                    *
                          ENT     FCTST
                    * Include fac
                    FCTST DC      0
                          LD      FCTST
                          BSI     ENTER
                          LD    3 FAULT
                          STO  I1 1          K first, in case it is also J
                          BZ      CLEAN
                          SLA     16
                          STO   3 FAULT
                          LD      YES
                          SKP     +-Z
                    CLEAN LD      NO
                          STO  I1 0
                          MDX   1 1
                          B       LEAVE
                    * Include answer
                          END
