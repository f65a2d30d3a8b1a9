// Package noto finds the fonts of Debian's fonts-noto-cjk, for the tour and the tests.
package noto

import (
	"fmt"
	"os"

	"github.com/hajimehoshi/ebiten/v2/text/v2"
)

const collection = "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc"

var families = map[string]string{"ja": "Noto Sans CJK JP", "ko": "Noto Sans CJK KR", "zh-Hans": "Noto Sans CJK SC"}

// For returns a language's font, or nil if the Go fonts will do.
func For(tag string) (*text.GoTextFaceSource, error) {
	if families[tag] == "" {
		return nil, nil
	}
	file, err := os.Open(collection) // it stays open, as the fonts may read on
	if err != nil {
		return nil, fmt.Errorf("%s needs the package fonts-noto-cjk: %w", tag, err)
	}
	fonts, err := text.NewGoTextFaceSourcesFromCollection(file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", collection, err)
	}
	for _, font := range fonts {
		if font.Metadata().Family == families[tag] {
			return font, nil
		}
	}
	return nil, fmt.Errorf("%s lacks %s", collection, families[tag])
}
