           select hire-file assign to "hires.dat"
               organization indexed
               access dynamic
               record key hire-number
               alternate key by-customer = hire-customer hire-date
                   with duplicates
               lock mode manual
               file status hire-status.
