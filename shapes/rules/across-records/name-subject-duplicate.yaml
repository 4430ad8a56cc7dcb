problem: The subject record repeats a name record's heading.
remedy: Delete the subject record, with a 682.
severity: warning
note: It is for review while some such duplicates were still kept.

variants: [on, tolerated]
runs:
  - statement: csb-34-subject-records-that-duplicate-names
    variant: tolerated
  - statement: dcm-2008-2-subject-records-that-duplicate-names
records: subjects

kind: query
query: |
  WITH name AS (
    SELECT key, tag, min(serial) AS serial FROM record
    WHERE pool = 'name' AND key IN (SELECT key FROM shared_key)
    GROUP BY key, tag
  )
  SELECT this.serial, this.tag, 1 AS occurrence, this.content, name.serial AS other,
    CASE :variant WHEN 'tolerated' THEN 'review' END AS severity
  FROM name CROSS JOIN record AS this ON this.key = name.key AND this.tag = name.tag
  WHERE this.pool <> 'name'

no_fix: A record is never deleted.

cases:
  - on: 1986-09-01
    not_on: 1986-08-31
    severity: review
    fails:
      - subject 110 2# $aFen Club + 110 2# $aFen Club
    passes:
      - 'subject 150 ## $aFen Club + 110 2# $aFen Club'
  - on: 2008-05-01
    fails:
      - subject 110 2# $aFen Club + 110 2# $aFen Club
    passes:
      - 110 2# $aFen Club + subject 110 2# $aFen Club
