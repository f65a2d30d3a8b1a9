package profile

import (
	"maps"
	"slices"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// carryOver returns a file's table with the changes that turned was into now. It is
// for a game that started without the file, and must not save over what it never saw.
func carryOver(was bindings.Changes, now, file bindings.Table) bindings.Table {
	c, stored := now.Changes(), file.Changes()
	c.Unknown = stored.Unknown
	c.Settings = carryMap(was.Settings, c.Settings, stored.Settings, func(a, b float64) bool { return a == b })
	c.Assists = carryMap(was.Assists, c.Assists, stored.Assists, func(a, b bindings.Assist) bool { return a == b })
	c.Setups = carryMap(was.Setups, c.Setups, stored.Setups, input.Setup.Equal)

	lists := carryMap(byKey(was.Lists), byKey(c.Lists), byKey(stored.Lists), func(a, b bindings.List) bool {
		return equalLists(a.Bindings, b.Bindings)
	})
	c.Lists = slices.Collect(maps.Values(lists))
	t, _ := now.Defaults().WithChanges(c) // each part was in force in one of the two
	return t
}

func carryMap[K comparable, V any](was, now, stored map[K]V, equal func(a, b V) bool) map[K]V {
	merged := map[K]V{}
	maps.Copy(merged, stored)
	for key := range was {
		if _, stays := now[key]; !stays {
			delete(merged, key)
		}
	}
	for key, value := range now {
		if before, had := was[key]; !had || !equal(before, value) {
			merged[key] = value
		}
	}
	return merged
}

func byKey(lists []bindings.List) map[listKey]bindings.List {
	keyed := map[listKey]bindings.List{}
	for _, list := range lists {
		keyed[listKey{list.Action, list.Class}] = list
	}
	return keyed
}
