package textfile

import "strings"

const (
	maxWord  = 256 // bytes; anything longer is no slip of the finger
	maxEdits = 3
)

// Nearest returns the name that word is most likely a misspelling of, or "" if
// none is near. It ignores case, and allows one edit for every three letters,
// from one to three. Of equally near names the first wins.
func Nearest(word string, names []string) string {
	if len(word) > maxWord {
		return ""
	}
	typed := []rune(strings.ToLower(word))
	// At least one letter must survive, or "?" would be near to "A".
	allowed := min(max(len(typed)/3, 1), maxEdits, len(typed)-1)

	nearest := ""
	for _, name := range names {
		right := []rune(strings.ToLower(name))
		if max(len(right)-len(typed), len(typed)-len(right)) > allowed {
			continue
		}
		if n := edits(typed, right); n <= allowed {
			nearest, allowed = name, n-1
		}
	}
	return nearest
}

// edits counts the insertions, deletions, replacements and swaps of neighbours
// that turn a into b: the optimal string alignment distance.
func edits(a, b []rune) int {
	older, above, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, above, row = above, row, older
		row[0] = i + 1
		for j := range b {
			replace := above[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, above[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
