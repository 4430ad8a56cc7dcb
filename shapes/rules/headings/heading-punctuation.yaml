problem: The heading has an unpaired parenthesis, no comma before a person's dates, or a final period.
remedy: Pair the parentheses, put a comma before $d, and end with a period only after an abbreviation.
severity: warning
note: >-
  A family has a colon before $d. A short final word may be an abbreviation, and passes unless it ends in a vowel.

sources:
  - id: lcri-1-0c
    title: LCRI 1.0C, on personal names
    url: http://www.itsmarc.com/crs/mergedProjects/lcri/lcri/1_0c__p_s_personal_name_heading_access_points_in_name_authority_and_bibliographic_records.htm
    seen: 2026-12-25
    firsthand: yes
    statements:
      - rule: Punctuation of headings
        section: LCRI 1.0C
        says: A heading in an authority record takes no period at its end. A comma comes before a person's dates.
runs:
  - statement: lcri-1-0c
records: names

patterns:
  letter: '[^ .,;:()0-9-]'
  # Few abbreviations are long or end in a vowel. An initial in an Indic script is romanized as in "Ema."
  whole word: '<letter>{6}|<letter>{3}[aeiouy]'
  long abbreviation: '(Messrs|Assocs?|Constr|Distrib|Internat|Ltda|Ltée|Okla|Mlle|Srta|Theo)'
findings:
  - each: 1XX
    when: unpairedParenthesis is present
    unless: fuller-form finds it
    message: '{place} "{found}" has a "{unpairedParenthesis}" with no partner. Add the other, or delete it.'
  - each: 100
    at: $d
    when:
      - ind1 is not 3
      - $d is present
      - content matches ^[^$]*([$][^dt][^$]*)*[^, ] *[$]d
    message: Put a comma before {place} "{found}".
  - each: 1XX
    when:
      - text matches [.]$  # far quicker than the next, and few pass it
      - text matches (<whole word>|[0-9]{3}|[)])[.]$
    unless: text matches (^|[ ,])<long abbreviation>[.]$
    message: Take the period off the end of {place} "{found}", unless its last word is an abbreviation.

fix:
  - safety: proposed
    if: {field: '^[012]#\$a[^$]*[^, $] *\$d'}
    edits:
      # A period stays only after an initial or an abbreviation.
      - {replace: '(?<=[^ .,-]{5})\. *$', with: '', in: $a}
      - {replace: '(?<=[^, ]) *$', with: ',', in: $a}
  - safety: proposed
    if: {field: '^[012]#\$a[^$]*(\$[^dt][^$]*)*\$q[^$]*[^, $] *\$d'}
    edits:
      - {replace: '(?<=[^, ]) *$', with: ',', in: $q}
  - safety: proposed
    if: {field: '^[012]#\$a[^$]*(\$[^cdt][^$]*)*\$c[^$]*[^, $] *\$d'}
    edits:
      - {replace: '(?<=[^, ]) *$', with: ',', in: $c}
  - safety: proposed
    if: {field: '^..(\$[^a][^$]*)*\$a[^$]*\.$'}
    edits:
      - {replace: '\.$', with: '', in: $a}
  - safety: proposed
    if: {field: '^..(\$[^b][^$]*)*\$b[^$]*\.$'}
    edits:
      - {replace: '\.$', with: '', in: $b}
  - safety: proposed
    if: {field: '^..(\$[^d][^$]*)*\$d[^$]*\.$'}
    edits:
      - {replace: '\.$', with: '', in: $d}
  - safety: proposed
    if: {field: '^..(\$[^k][^$]*)*\$k[^$]*\.$'}
    edits:
      - {replace: '\.$', with: '', in: $k}
  - safety: proposed
    if: {field: '^..(\$[^l][^$]*)*\$l[^$]*\.$'}
    edits:
      - {replace: '\.$', with: '', in: $l}
  - safety: proposed
    if: {field: '^..(\$[^t][^$]*)*\$t[^$]*\.$'}
    edits:
      - {replace: '\.$', with: '', in: $t}
no_fix: Only a cataloger can tell where a parenthesis belongs.

cases:
  - on: 2026-12-25
    not_on: 2026-12-24
    fails:
      - {record: '110 2# $aFen Club (Ohio', unfixed: yes}
      - {record: '100 1# $aSample, Al$d1950-', at: 100 $d, proposed: '100 1# $aSample, Al,$d1950-'}
      - {record: '100 1# $aSample, A.$q(Al)$d1950-', proposed: '100 1# $aSample, A.$q(Al),$d1950-'}
      - {record: '100 1# $aSample, Al,$d1900-1950.', proposed: '100 1# $aSample, Al,$d1900-1950'}
      - {record: '110 2# $aFen Society.', expected: Fen Society}
      - {record: '100 1# $aSample, Albert.$d1950-', proposed: '100 1# $aSample, Albert,$d1950-'}
      - {record: '100 1# $aSample, A.$d1950-', proposed: '100 1# $aSample, A.,$d1950-'}
      - '100 1# $aSample, Anna.'
      - {record: '130 #0 $aFen saga.$lFrench.', proposed: '130 #0 $aFen saga.$lFrench'}
      - '110 2# $aFen Club (Ohio).'
    passes:
      - '100 3# $aSample (Family :$d1800-1900)'
      - '100 1# $aSample, Al,$cJr.'
      - '100 1# $aSample, A. B.'
      - '100 1# $aNamūnā, E. Ema.'
      - '110 2# $aFen Drainage Co.'
      - '110 2# $aFen Dikes, Ltda.'
      - '110 1# $aFenland.$tTreaties, etc.$d1950'
      - '100 1# $aSample, Al,$d1950-$tPoems'
