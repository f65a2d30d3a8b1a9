// Package enum names the values of enumerations and of bit sets.
package enum

import (
	"strconv"
	"strings"
)

// Name returns the name of a value that counts from 0, or else its number.
func Name[T ~uint8](value T, names ...string) string {
	if int(value) < len(names) {
		return names[value]
	}
	return strconv.Itoa(int(value))
}

// Bits joins the names of the bits that are set, the lowest first, or returns "none".
func Bits[T ~uint8 | ~uint32](set T, separator string, names ...string) string {
	var on []string
	for bit, name := range names {
		if set>>bit&1 != 0 {
			on = append(on, name)
		}
	}
	if on == nil {
		return "none"
	}
	return strings.Join(on, separator)
}
