package mapping

import (
	"cmp"
	"slices"
)

// DB finds the mapping for a device. The zero value is empty and ready to use.
// Any number of goroutines may call Find, as long as none adds or loads.
type DB struct {
	// The latest mapping under each GUID, from the strictest match to the loosest.
	index [strictnesses]map[GUID]*Mapping
	tally Tally
}

const strictnesses = 3

// matchKeys returns g as it is, without its checksum, and without its version too.
func matchKeys(g GUID) [strictnesses]GUID {
	unchecked := g.withChecksum(0)
	return [...]GUID{g, unchecked, unchecked.withoutVersion()}
}

// Add stores m.ByPlace() in place of any mapping for the same GUID, whatever
// its platform and hint. A crc field counts as the checksum in its GUID.
func (db *DB) Add(m Mapping) { db.store(m.ByPlace()) }

// key returns m's GUID with the checksum of its crc field.
func (m Mapping) key() GUID {
	if digits, ok := m.Field("crc"); ok {
		if sum, ok := parseChecksum(digits); ok {
			return m.GUID.withChecksum(sum)
		}
	}
	return m.GUID
}

func (db *DB) store(m Mapping) {
	for i, key := range matchKeys(m.key()) {
		if db.index[i] == nil {
			db.index[i] = map[GUID]*Mapping{}
		}
		db.index[i][key] = &m
	}
}

// Find returns a copy of the mapping for g. It looks for the exact GUID, then
// ignores the checksum, then the version too. Of equal matches the last added
// wins. Failing those, a device of SDL's XInput driver gets the "xinput" line,
// and then any device the "default" line. A nil DB finds nothing.
func (db *DB) Find(g GUID) (Mapping, bool) {
	if db == nil {
		return Mapping{}, false
	}
	found := db.match(g)
	if found == nil && g.isXInput() {
		found = db.match(anyXInput)
	}
	return copyOf(cmp.Or(found, db.match(anyDevice)))
}

// FindExact is [DB.Find] without its guesses, for a device that has a layout
// already. The line must have g's version, and its checksum if both have one:
// the same product under another driver numbers its controls differently.
func (db *DB) FindExact(g GUID) (Mapping, bool) {
	if db == nil {
		return Mapping{}, false
	}
	asWritten, unchecked := db.index[0], db.index[1]
	return copyOf(cmp.Or(asWritten[g], asWritten[g.withChecksum(0)], unchecked[g]))
}

func copyOf(found *Mapping) (Mapping, bool) {
	if found == nil {
		return Mapping{}, false
	}
	m := *found
	m.Binds = slices.Clone(m.Binds)
	return m, true
}

func (db *DB) match(g GUID) *Mapping {
	for i, key := range matchKeys(g) {
		if m, ok := db.index[i][key]; ok {
			return m
		}
	}
	return nil
}

// Len returns the number of different GUIDs that have a mapping. It is 0 for a
// nil DB.
func (db *DB) Len() int {
	if db == nil {
		return 0
	}
	return len(db.index[0])
}
