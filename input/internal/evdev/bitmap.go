package evdev

import (
	"math/bits"
	"strconv"
)

// bitmap is machine words in hexadecimal, the highest first.
type bitmap []string

func (b bitmap) has(bit int) bool {
	at := len(b) - 1 - bit/bits.UintSize
	if at < 0 {
		return false
	}
	word, _ := strconv.ParseUint(b[at], 16, 64)
	return word>>(bit%bits.UintSize)&1 != 0
}

// between returns the set bits from one up to, but not including, another.
func (b bitmap) between(from, to int) (set []int) {
	for bit := from; bit < to; bit++ {
		if b.has(bit) {
			set = append(set, bit)
		}
	}
	return set
}
