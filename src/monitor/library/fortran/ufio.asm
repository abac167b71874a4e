                    * UFIO: FORTRAN's unformatted unit 10, which is the data
                    * file $$$$$. A record takes whole sectors. Each begins with
                    * its number within the record, and its count of words, plus
                    * /8000 in the last. $UFIO is the next sector, from 1.
                    *
                    *       LIBF    UFIO       first in a mainline
                    *       DC      sizes
                    *       LIBF    URED       UWRT, BCKSP, EOF or REWND
                    *       DC      UNIT
                    *       LIBF    UIOI       UIOIX, UIOF, UIOFX: an item
                    *       DC      ITEM
                    *       LIBF    UIOAI      or UIOAF: a whole array
                    *       DC      ARRAY
                    *       DC      LENGTH
                    *       LIBF    UCOMP      ends a READ or a WRITE
                    *
                    * Subtype 1
                    *
                          LIBR
                          ENT     UFIO
                          ENT     URED
                          ENT     UWRT
                          ENT     UIOI
                          ENT     UIOF
                          ENT     UIOAI
                          ENT     UIOAF
                          ENT     UIOFX
                          ENT     UIOIX
                          ENT     UCOMP
                          ENT     BCKSP
                          ENT     EOF
                          ENT     REWND
                    UFIO  NOP
                          LD   L  *-*
                          A       ONE
                          STO     *+1
                          BSC  L  *-*
                    INIT  EQU     UFIO
                    UNSET DC      /F024
                    * Include list-items
                    UIOI  EQU     INTV
                    UIOIX EQU     INTX
                    UIOAI EQU     INTA
                    UIOF  EQU     REALV
                    UIOFX EQU     REALX
                    UIOAF EQU     REALA
                    *
                    REWND STX   1 DONE+1
                          LD   L  *-*
                          BSI     OPEN
                    HOME  LD      ONE
                          STO  L  $UFIO
                          B       DONE
                    BCKSP STX   1 DONE+1
                          LD   L  *-*
                          BSI     OPEN
                          LD   L  $UFIO
                          S       ONE
                          BNP     DONE
                          STO  L  $UFIO
                          BSI  L  READ
                          LD   L  DATA       back over all of that record
                          SKP     +
                          LD      ONE
                          STO  L  LEFT
                          LD   L  $UFIO
                          S    L  LEFT
                          BNP     HOME
                          STO  L  $UFIO
                          B       DONE
                    EOF   STX   1 DONE+1
                          LD   L  *-*
                          BSI     OPEN
                          BSI  L  START
                          B       CLOSE
                    UWRT  STX   1 DONE+1
                          LD   L  *-*
                          BSI     OPEN
                          BSI  L  START
                          LD      ONE
                          STO  L  STATE
                          B       DONE
                    URED  STX   1 DONE+1
                          LD   L  *-*
                          BSI     OPEN
                          BSI  L  READ
                          LD   L  DATA+1
                          EOR  L  FINAL
                          BZ      DONE       an end of file: the list is left
                          LD   L  MINUS
                          STO  L  STATE
                          B       DONE
                    UCOMP STX   1 DONE+1
                          LD   L  *-*
                          BSI  L  ENTER
                          LD   L  STATE
                          BZ      DONE
                          BN      REST
                    CLOSE LD   L  FINAL
                          BSI     WRITE
                          B    L  DONE
                    MORE  BSI  L  READ
                    REST  LD   L  DATA+1     pass what the READ did not take
                          BP      MORE
                          B    L  DONE
                    *
                    * Begin a statement, and skip it if its unit is not 10
                    *
                    OPEN  DC      0
                          BSI  L  ENTER
                          MDM     EXIT+1,1
                          BSI  L  SETUP
                          SLA     16
                          STO  L  STATE
                          LD   I1 0
                          EOR     UNIT
                          BZ   I  OPEN
                          LD      NOSUC
                          BSI  L  ERROR
                          B    L  DONE
                    *
                    MOVE  LD      STATE
                          BZ      DONE
                    ELEM  LDX  I2 ITEM
                          LD      SIZE
                          STO     LEFT
                    WORD  LD      STATE
                          BZ      WIPE
                          BN      GET
                          LD      USED
                          S       FULL
                          BN      PUT
                          SLA     16
                          BSI     WRITE
                    PUT   LDX  I1 USED
                          LD    2 0
                          STO  L1 DATA+2
                    MOVED MDM     USED,1
                          MDX   2 1
                          NOP                it skips at the top of COMMON
                          MDM     LEFT,-1
                          B       WORD
                          LD   L  ITEM
                          S    L  SIZE
                          STO  L  ITEM
                          MDM     COUNT,-1
                          B       ELEM
                          B    L  DONE
                    GET   LD      DATA+1
                          AND     TALLY
                          S       USED
                          BP      TAKE
                          LD      DATA+1
                          BNP     SHORT
                          BSI     READ
                          B       GET
                    TAKE  LDX  I1 USED
                          LD   L1 DATA+2
                          STO   2 0
                          B       MOVED
                    SHORT LD      USED
                          S       FULL
                          BN      PART
                          STO     STATE      the record ends with its sector
                          LD      NOREC
                          BSI  L  ERROR
                          B    L  DONE
                    PART  LD      TOBIG
                          BSI  L  ERROR
                    WIPE  SLA     16         clear the rest of this item, and
                          STO     STATE      skip any others
                          STO   2 0
                          B       MOVED
                    UNIT  DC      10
                    FULL  DC      318
                    FINAL DC      /8000
                    TALLY DC      /01FF
                    MINUS DC      -1
                    NOSUC DC      /F020
                    TOBIG DC      /F021
                    NOREC DC      /F022
                    NOROM DC      /F023
                    STATE DC      0          1 writing, -1 reading, 0 skipping
                    USED  DC      0          words moved, in this sector
                    LEFT  DC      0
                    *
                    START DC      0
                          LD   L  ONE
                          STO     DATA
                          SLA     16
                          STO     USED
                          BSC  I  START
                    *
                    * Write the sector, with the mark that is in ACC
                    *
                    WRITE DC      0
                          OR      USED
                          STO     DATA+1
                          BSI     NEXT
                          LD   L  ONE
                          BSI     DISK
                          MDM     DATA,1
                          BSC  I  WRITE
                    READ  DC      0
                          BSI     NEXT
                          SLA     16
                          BSI     DISK
                          BSC  I  READ
                    *
                    * Aim at the next sector
                    *
                    NEXT  DC      0
                          LD   L  $UFIO
                          S       FILE+2
                          BP      SPENT
                          LD   L  $UFIO
                          A       FILE+1
                          S    L  ONE
                          STO     AREA+1
                          MDM     $UFIO,1
                          SLA     16
                          STO     USED
                          BSC  I  NEXT
                    SPENT LD      NOROM
                          B    L  FATAL
                    FILE  DSA     $$$$$      words, first sector, sectors
                    * Include sector
                          END
