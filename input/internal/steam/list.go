package steam

import (
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/internal/textfile"
)

// listedID takes the last four digits of a number, as SDL does.
var listedID = regexp.MustCompile(`0x[[:xdigit:]]*?([[:xdigit:]]{1,4})(?:$|[^[:xdigit:]])`)

// readList reads "0x054c/0x0ce6,0x045e/0x028e", or "@" and the path of a file
// with such text. The numbers count in pairs, whatever stands between them.
func readList(value string) (list []IDs) {
	if path, inFile := strings.CutPrefix(value, "@"); inFile {
		value, _ = readFile(path) // "" if it cannot be read
	}
	id := func(match []string) uint16 {
		n, _ := strconv.ParseUint(match[1], 16, 16) // the pattern sees to that
		return uint16(n)
	}
	for numbers := listedID.FindAllStringSubmatch(value, -1); len(numbers) >= 2; numbers = numbers[2:] {
		list = append(list, IDs{id(numbers[0]), id(numbers[1])})
	}
	return list
}

func readFile(path string) (string, error) {
	const limit = 1 << 20
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() { // opening a pipe would wait
		return "", fmt.Errorf("%s is not a plain file", path)
	}
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }() // nothing was written
	return textfile.ReadAll(file, limit)
}
