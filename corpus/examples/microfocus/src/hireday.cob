      $set ans85 mf
      * Books the day's hires, which the counter keeps as lines of text.
       program-id. HIREDAY.
       file-control.
           select counter-file assign to "counter.txt"
               organization line sequential.
           copy "hire-select.cpy".
       file section.
       fd counter-file.
       01 counter-line.
           05 line-date        pic 9(8).
           05 filler           pic x.
           05 line-customer    pic x(10).
           05 line-tool        pic x(10).
           05 line-days        pic 99.
       fd hire-file.
           copy "hire.cpy".
       working-storage section.
       78 unknown-tool         value 4.
       01 hire-status          pic xx.
       01 booked               pic 99 value 0.
       procedure division.
       book-the-day.
           open input counter-file output hire-file
           perform until exit
               read counter-file at end exit perform end-read
               perform book-one
           end-perform
           close counter-file hire-file
           display booked " hires booked"
           stop run returning 0.

       book-one.
           call "CBL_TOUPPER" using line-tool
               by value length of line-tool
           move line-tool to hire-tool
           move line-days to hire-days
           call "PRICING" using hire-tool hire-days hire-charge
           if return-code = unknown-tool
               display "No rate for " line-tool
               exit paragraph
           end-if
           add 1 to booked
           move booked to hire-number
           move line-date to hire-date
           move line-customer to hire-customer
           write hire.
