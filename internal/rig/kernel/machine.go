package kernel

import (
	"bytes"
	_ "embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/internal/rig"
)

const (
	testLimit    = 5 * time.Minute
	machineLimit = testLimit + 2*time.Minute
)

//go:embed init.sh
var initScript []byte

// A machine holds the host's paths for one boot.
type machine struct {
	qemu     string
	cache    string // what .ci/fetch-kernel unpacked
	checkout string
	workDir  string
	scratch  string
}

func findMachine(t *testing.T) *machine {
	t.Helper()
	if runtime.GOOS != "linux" || runtime.GOARCH != "amd64" {
		rig.Missing(t, "the emulated machine borrows the programs of a linux/amd64 host")
	}
	rig.Tool(t, "Xvfb")
	qemu := rig.Tool(t, "qemu-system-x86_64")
	cache, err := os.UserCacheDir()
	if err == nil {
		cache = filepath.Join(cache, "ohashi", "kernel")
		_, err = os.Stat(filepath.Join(cache, "modules"))
	}
	if err != nil {
		rig.Missing(t, fmt.Sprintf("no kernel to boot, or an old one; .ci/fetch-kernel gets it (%v)", err))
	}
	workDir, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	return &machine{qemu: qemu, cache: cache, checkout: rig.Root(t), workDir: workDir, scratch: t.TempDir()}
}

func (m *machine) binDir() string { return filepath.Join(m.scratch, "bin") }
func (m *machine) outDir() string { return filepath.Join(m.scratch, "out") }
func (m *machine) initrd() string { return filepath.Join(m.scratch, "initrd") }

// run boots the machine, runs a shell command in the test's working directory,
// and returns what the command printed, even when it failed.
func (m *machine) run(command string) (string, error) {
	job := fmt.Sprintf("share checkout %s ro\ncd %s\nset +e\n%s >/job/out/output 2>&1 </dev/null\necho $? >/job/out/status\n",
		quote(m.checkout), quote(m.workDir), command)
	if err := errors.Join(m.pack(job), os.Mkdir(m.outDir(), 0o755)); err != nil {
		return "", err
	}
	console, bootErr := m.boot()
	output, outputErr := os.ReadFile(filepath.Join(m.outDir(), "output"))
	status, statusErr := os.ReadFile(filepath.Join(m.outDir(), "status"))
	if err := errors.Join(bootErr, outputErr, statusErr); err != nil {
		return string(output), fmt.Errorf("the machine did not finish: %w\nits console:\n%s", err, console)
	}
	if code := strings.TrimSpace(string(status)); code != "0" {
		return string(output), fmt.Errorf("exit status %s inside the kernel", code)
	}
	return string(output), nil
}

// pack writes the initramfs: busybox, the modules, init and the job.
func (m *machine) pack(job string) error {
	root := filepath.Join(m.scratch, "root")
	if err := os.CopyFS(root, os.DirFS(filepath.Join(m.cache, "root"))); err != nil {
		return err
	}
	var names strings.Builder
	if err := errors.Join(
		os.WriteFile(filepath.Join(root, "init"), initScript, 0o755),
		os.WriteFile(filepath.Join(root, "job.sh"), []byte(job), 0o644),
		fs.WalkDir(os.DirFS(root), ".", func(name string, _ fs.DirEntry, err error) error {
			fmt.Fprintln(&names, name)
			return err
		}),
	); err != nil {
		return err
	}
	cpio := exec.Command(filepath.Join(m.cache, "root", "busybox"), "cpio", "-o", "-H", "newc")
	cpio.Dir, cpio.Stdin = root, strings.NewReader(names.String())
	archive, err := cpio.Output()
	if err != nil {
		return fmt.Errorf("packing the initramfs: %w", err)
	}
	return os.WriteFile(m.initrd(), archive, 0o644)
}

// boot runs QEMU until the machine powers off, and returns its console.
func (m *machine) boot() (string, error) {
	cmd := exec.Command(m.qemu,
		"-nodefaults", "-nic", "none", "-display", "none", "-serial", "stdio", "-no-reboot",
		"-accel", "tcg", "-cpu", "Nehalem", "-m", "2G",
		"-kernel", filepath.Join(m.cache, "vmlinuz"), "-initrd", m.initrd(),
		// A busy host can starve the kernel's timer check into a panic.
		"-append", "console=ttyS0 quiet panic=-1 no_timer_check mitigations=off cryptomgr.notests",
		"-virtfs", share("usr", "/usr")+",readonly=on",
		"-virtfs", share("cache", filepath.Dir(m.cache))+",readonly=on",
		"-virtfs", share("checkout", m.checkout)+",readonly=on",
		"-virtfs", share("bin", m.binDir())+",readonly=on",
		"-virtfs", share("out", m.outDir()),
	)
	var console bytes.Buffer
	cmd.Stdout, cmd.Stderr = &console, &console
	qemu, err := rig.Spawn(cmd)
	if err != nil {
		return "", err
	}
	err = qemu.Wait(machineLimit)
	return console.String(), err
}

func share(tag, dir string) string {
	return "local,security_model=none,multidevs=remap,mount_tag=" + tag + ",path=" + strings.ReplaceAll(dir, ",", ",,")
}
