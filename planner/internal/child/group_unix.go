//go:build unix

package child

import (
	"os"
	"os/exec"
	"syscall"
)

// isolate gives a command a process group of its own, so that its children can be killed with it.
func isolate(cmd *exec.Cmd) { cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }

func killAll(process *os.Process) {
	_ = syscall.Kill(-process.Pid, syscall.SIGKILL) // The group may be empty by now.
	_ = process.Kill()                              // It may have left the group.
}
