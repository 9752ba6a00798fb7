       IDENTIFICATION DIVISION.
       PROGRAM-ID. ACCOUNTS.
      * Adds, changes and deletes trade accounts on a full screen.
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       SPECIAL-NAMES.
           CONSOLE IS CRT
           CRT STATUS IS KEY-STATUS.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT OPTIONAL ACCOUNT-FILE ASSIGN TO "accounts.dat"
               ORGANIZATION IS INDEXED
               ACCESS MODE IS DYNAMIC
               RECORD KEY IS ACCOUNT-CODE.
       DATA DIVISION.
       FILE SECTION.
       FD  ACCOUNT-FILE.
       01  ACCOUNT.
           03  ACCOUNT-CODE    PIC X(4).
           03  TRADING-NAME    PIC X(24).
           03  OPENED-ON       PIC 9(6).
           03  CREDIT-LIMIT    PIC 9(6)V99 COMP-3.
           03  INSTALMENTS     PIC 99.
       WORKING-STORAGE SECTION.
       01  KEY-STATUS.
           03  KEY-KIND        PIC X.
               88  FUNCTION-KEY    VALUE "1".
           03  KEY-NUMBER      PIC 99 COMP-X.
               88  ESCAPE-KEY      VALUE 0.
               88  DELETE-KEY      VALUE 4.
           03  FILLER          PIC X.
       01  ACCOUNT-STATE       PIC X.
           88  IS-NEW              VALUE "N".
           88  IS-KNOWN            VALUE "K".
       01  MONTHLY             PIC ZZZ,ZZ9.99.
       01  NOTICE              PIC X(40).
       SCREEN SECTION.
       01  BACKDROP BACKGROUND-COLOR 1 FOREGROUND-COLOR 7.
           03  BLANK SCREEN.
           03  LINE 1 COL 3 VALUE "TRADE ACCOUNTS" HIGHLIGHT.
           03  LINE 3 COL 3 VALUE "Account".
           03  LINE 4 COL 3 VALUE "Name".
           03  LINE 5 COL 3 VALUE "Opened".
           03  LINE 6 COL 3 VALUE "Limit".
           03  LINE 7 COL 3 VALUE "Instalments".
           03  LINE 9 COL 3 VALUE "Enter save   F4 delete   Esc back".
       01  DETAILS REVERSE-VIDEO.
           03  LINE 4 COL 16 PIC X(24) USING TRADING-NAME REQUIRED.
           03  LINE 5 COL 16 PIC 99/99/99 USING OPENED-ON AUTO.
           03  LINE 6 COL 16 PIC ZZZ,ZZ9.99 USING CREDIT-LIMIT.
           03  LINE 7 COL 16 PIC Z9 USING INSTALMENTS.
       PROCEDURE DIVISION.
       MAIN-LINE.
           OPEN I-O ACCOUNT-FILE.
           PERFORM ASK-CODE.
           PERFORM UNTIL FUNCTION-KEY AND ESCAPE-KEY
               IF ACCOUNT-CODE NOT = SPACES
                   PERFORM EDIT-ACCOUNT
               END-IF
               PERFORM ASK-CODE
           END-PERFORM.
           CLOSE ACCOUNT-FILE.
           STOP RUN.
       ASK-CODE.
           DISPLAY BACKDROP.
           DISPLAY NOTICE AT 1103 WITH FOREGROUND-COLOR 6 HIGHLIGHT.
           INITIALIZE ACCOUNT.
           ACCEPT ACCOUNT-CODE AT 0316 WITH UPPER AUTO PROMPT.
       EDIT-ACCOUNT.
           READ ACCOUNT-FILE
               INVALID KEY SET IS-NEW TO TRUE
               NOT INVALID KEY SET IS-KNOWN TO TRUE
           END-READ.
           DISPLAY DETAILS.
           ACCEPT DETAILS.
           EVALUATE TRUE
               WHEN NOT FUNCTION-KEY
                   PERFORM SAVE-ACCOUNT
               WHEN DELETE-KEY AND IS-KNOWN
                   DELETE ACCOUNT-FILE
                   MOVE "Deleted" TO NOTICE
               WHEN OTHER
                   MOVE "Nothing changed" TO NOTICE
           END-EVALUATE.
       SAVE-ACCOUNT.
           IF IS-NEW
               WRITE ACCOUNT
           ELSE
               REWRITE ACCOUNT
           END-IF.
           MOVE "Saved" TO NOTICE.
           IF INSTALMENTS > 0
               DIVIDE CREDIT-LIMIT BY INSTALMENTS GIVING MONTHLY ROUNDED
               STRING "Saved; a month:" MONTHLY
                   DELIMITED BY SIZE INTO NOTICE
           END-IF.
