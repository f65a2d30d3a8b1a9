//go:build !js

package profile

import (
	"fmt"
	"os"
	"path/filepath"
)

func userStorage(game string) Storage {
	config, err := os.UserConfigDir()
	if err != nil {
		return unavailable{fmt.Errorf("there is no config folder: %w", err)}
	}
	return Dir(filepath.Join(config, game, "controls"))
}
