package spelling

import (
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/internal/textfile"
)

// Index holds the spellings of some things. The zero Index is empty.
type Index[T comparable] struct {
	meanings map[string][]T
	entries  []entry
	groups   []string
	prefixes []prefix
}

// entry is one spelling that may be suggested.
type entry struct {
	folded string
	name   string // the proper name of what it means
}

// prefix is another way to start a name.
type prefix struct{ typed, proper string }

// Add enters a thing under its proper name and some others. Those have spaces
// between them, and "{L,Left}Alt" stands for LAlt and LeftAlt. A name that is
// given to two things is ambiguous.
func (x *Index[T]) Add(meaning T, name, others string) {
	if x.meanings == nil {
		x.meanings = map[string][]T{}
	}
	if group, _, ok := strings.Cut(name, "."); ok && !slices.Contains(x.groups, Fold(group)) {
		x.groups = append(x.groups, Fold(group))
	}
	for _, word := range append([]string{name}, expand(others)...) {
		if folded := Fold(word); !slices.Contains(x.meanings[folded], meaning) {
			x.meanings[folded] = append(x.meanings[folded], meaning)
			x.entries = append(x.entries, entry{folded, name})
		}
	}
}

// AddPrefix lets each of others stand for proper, which may be empty, at the
// start of a name. The first added that fits is taken.
func (x *Index[T]) AddPrefix(proper, others string) {
	for _, word := range expand(others) {
		x.prefixes = append(x.prefixes, prefix{Fold(word), Fold(proper)})
	}
}

// Fold is the package's [Fold], and also gives the name its proper prefix.
func (x *Index[T]) Fold(typed string) string {
	folded := Fold(typed)
	for _, p := range x.prefixes {
		if rest, ok := strings.CutPrefix(folded, p.typed); ok {
			return p.proper + rest
		}
	}
	return folded
}

// Meanings returns what a name from [Index.Fold] can mean. The caller must not change it.
func (x *Index[T]) Meanings(folded string) []T { return x.meanings[folded] }

// Nearest returns the proper name of what typed is likely a slip for, or "". The
// names in more count as if they had been added. What was typed with a group gets
// a name of that group, and what was not gets a name that needs none.
func (x *Index[T]) Nearest(typed string, more []string) string {
	entries := slices.Clone(x.entries)
	for _, name := range more {
		entries = append(entries, entry{Fold(name), name})
	}
	folded := x.Fold(typed)
	group := x.groupOf(folded)
	words := strings.FieldsFunc(typed, isSeparator)
	inGroup := group != "" && len(words) > 1 && x.Fold(words[0]) == group
	slipInGroup := group == "" && len(words) > 1 && strings.Contains(typed, ".")

	var candidates []string
	names := map[string]string{}
	for _, e := range entries {
		switch own := x.groupOf(e.folded); {
		case inGroup && own == group: // the group is right, and must not make a short name look near
			e.folded = e.folded[len(group):]
		case inGroup, slipInGroup && own == "", !slipInGroup && own != "" && own != group:
			continue
		}
		if names[e.folded] == "" {
			candidates, names[e.folded] = append(candidates, e.folded), e.name
		}
	}
	if inGroup {
		folded = strings.TrimPrefix(folded, group)
	}
	return names[textfile.Nearest(folded, candidates)]
}

func (x *Index[T]) groupOf(folded string) string {
	for _, group := range x.groups {
		if strings.HasPrefix(folded, group) {
			return group
		}
	}
	return ""
}
