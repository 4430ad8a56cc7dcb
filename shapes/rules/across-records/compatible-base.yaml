problem: A new heading is built on one that is still coded "AACR2 compatible".
remedy: Upgrade the other record, and build this heading on its new form.
severity: violation

runs:
  - statement: lcri-2007-draft-new-headings-on-a-compatible-base-2007-08
  - statement: aacr2-compatible-2007-aacr2-compatible-headings-2007-08
records: names
needs: [008]

kind: query
query: |
  WITH compatible AS (
    SELECT key, min(serial) AS serial FROM record
    WHERE key IN (SELECT key FROM matched_link) AND rules = 'd' AND pool = 'name'
    GROUP BY key
  )
  SELECT this.serial, this.tag, 1 AS occurrence, this.content,
    min(compatible.serial) AS other
  FROM matched_link AS link
    CROSS JOIN compatible ON compatible.key = link.key
    CROSS JOIN record AS this ON this.serial = link.serial
  WHERE link.role IN ('parent', 'base') AND this.created >= :since
  GROUP BY this.serial

no_fix: The other heading has to be reviewed first.

cases:
  - on: 2007-08-01
    not_on: 2007-07-31
    fails:
      - 100 1# $aSample, Al,$d1900-$tPoems ; 008/00=070901 + 100 1# $aSample, Al,$d1900- ; 008/10=d
    passes:
      - 110 2# $aFen.$bChoir ; 008/00=070731 + 110 2# $aFen ; 008/10=d
      - 100 1# $aSample, Al,$d1900- ; 008/00=070801 + 100 1# $aSample, Al ; 008/10=d
