-- The tables and views that the checks in shapes/rules/across-records/ query.

CREATE TABLE record (
  serial INTEGER PRIMARY KEY,  -- below 0 for a record of the file that the run is checked against
  key,                         -- the normalized 1XX; null where only a link of the record takes part
  pool,                        -- 'name', or 'subject' or 'subdivision' with the code of the thesaurus
  identity,                    -- equal in two copies of one record
  tag, content,                -- of the 1XX
  rules,                       -- 008/10
  created, last_changed,       -- ordinal days, or 0
  id, control_number, lccn, file, position,
  is_reported                  -- 0 if it is here only for others to be compared with
);

-- A field, or its leading part, that should or should not be a heading.
CREATE TABLE link (
  serial,
  role,                        -- 'reference', 'see also', 'parent', 'base' or 'referred through'
  key, tag, occurrence, content,
  part_length, is_latin        -- for a leading part: how much of the content it takes, and the field's script
);

-- Each record of the run, even a deleted one, if there is a file to check against.
CREATE TABLE version (identity);

-- These two are filled when all the records are in. They spare each check a pass over the others.

-- Each key that several records have.
CREATE TABLE shared_key (key);

-- Each link whose key is that of some record.
CREATE TABLE matched_link AS SELECT * FROM link;

-- Each view finds the other record by two searches, since one with <> would pass over every copy of this one.

CREATE VIEW duplicate AS
SELECT serial, pool, tag, 1 AS occurrence, content, coalesce(
    (SELECT serial FROM record WHERE key = this.key AND pool = this.pool AND identity < this.identity),
    (SELECT serial FROM record WHERE key = this.key AND pool = this.pool AND identity > this.identity)
  ) AS other
FROM (
  SELECT key, pool FROM shared_key CROSS JOIN record USING (key)
  GROUP BY key, pool HAVING min(identity) < max(identity)
)
  CROSS JOIN record AS this USING (key, pool);

CREATE VIEW reference_conflict AS
SELECT serial, pool, link.tag, occurrence, link.content, coalesce(
    (SELECT serial FROM record WHERE key = link.key AND pool = this.pool AND identity < this.identity),
    (SELECT serial FROM record WHERE key = link.key AND pool = this.pool AND identity > this.identity)
  ) AS other,
  '"{found}" is the heading of another record.' AS message
FROM matched_link AS link CROSS JOIN record AS this USING (serial)
WHERE role = 'reference' AND other IS NOT NULL
UNION ALL
-- If the reference is in the file that the run is checked against, the heading has to be reported.
SELECT this.serial, pool, tag, 1, content, stored.serial, '"{found}" is a reference in another record.'
FROM (
  SELECT link.key, pool, max(serial) AS serial FROM matched_link AS link CROSS JOIN record USING (serial)
  WHERE link.serial < 0 GROUP BY link.key, pool
) AS stored
  CROSS JOIN record AS this USING (key, pool);
