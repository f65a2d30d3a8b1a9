package profile

import (
	"strconv"
	"strings"
	"time"

	"github.com/pelletier/go-toml/v2/unstable"
)

var timeLayouts = map[unstable.Kind]string{
	unstable.LocalDate:     time.DateOnly,
	unstable.LocalTime:     "15:04:05",
	unstable.LocalDateTime: "2006-01-02T15:04:05",
	unstable.DateTime:      time.RFC3339,
}

// isSound checks what go-toml's parser leaves to its decoder, which a game does not
// link: that a number fits, that a date exists, and that no key is given twice.
func isSound(v *unstable.Node) bool {
	var err error
	switch text := string(v.Data); v.Kind {
	case unstable.Integer:
		_, err = strconv.ParseInt(text, 0, 64)
	case unstable.Float:
		if !strings.HasSuffix(text, "nan") {
			_, err = strconv.ParseFloat(strings.ReplaceAll(text, "_", ""), 64)
		}
	case unstable.LocalDate, unstable.LocalTime, unstable.LocalDateTime, unstable.DateTime:
		_, err = time.Parse(timeLayouts[v.Kind], strings.Replace(strings.ToUpper(text), " ", "T", 1))
	case unstable.InlineTable:
		return isSoundTable(v)
	case unstable.Array:
		for items := v.Children(); items.Next(); {
			if !isSound(items.Node()) {
				return false
			}
		}
	}
	return err == nil
}

func isSoundTable(table *unstable.Node) bool {
	hasValue := map[string]bool{} // false for a key that only leads to others
	for entries := table.Children(); entries.Next(); {
		entry, path := entries.Node(), ""
		if entry.Kind != unstable.KeyValue {
			continue
		}
		for keys, depth := entry.Key(), 1; keys.Next(); depth++ {
			path += strconv.Quote(string(keys.Node().Data))
			if value, taken := hasValue[path]; value || taken && keys.IsLast() || depth > maxDepth {
				return false
			}
			hasValue[path] = keys.IsLast()
		}
		if !isSound(entry.Value()) {
			return false
		}
	}
	return true
}
