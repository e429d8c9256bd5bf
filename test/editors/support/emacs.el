;;; Uses a script as a person would, and prints what Emacs showed, as JSON.  -*- lexical-binding: t -*-
(require 'json)

(defun sneq-test-wait-for (what look)
  (with-timeout (30 (error "Emacs showed no %s" what))
    (let (found)
      (while (not (setq found (funcall look)))
        (accept-process-output nil 0.05))
      found)))

;; Batch mode has no command loop and is never idle, so what those would do is called here.
(defun sneq-test-diagnostics ()
  (eglot--signal-textDocument/didChange)
  (flymake-start)
  (flymake-diagnostics))

(find-file (pop command-line-args-left))
(run-hooks 'post-command-hook)
(sneq-test-wait-for "connection" #'eglot-current-server)

(let ((diagnostic (car (sneq-test-wait-for "diagnostic" #'sneq-test-diagnostics)))
      seen hover)
  (push `(diagnostic (line . ,(line-number-at-pos (flymake-diagnostic-beg diagnostic)))
                     (message . ,(flymake-diagnostic-text diagnostic)))
        seen)

  (search-forward "durat")
  (eglot-hover-eldoc-function (lambda (text &rest _) (setq hover text)))
  (push `(hover . ,(sneq-test-wait-for "hover" (lambda () hover))) seen)

  (search-forward "limmit")
  (replace-match "limit")
  (sneq-test-wait-for "clean script" (lambda () (not (sneq-test-diagnostics))))

  (sneq-run)
  (push `(run . ,(sneq-test-wait-for
                  "result"
                  (lambda ()
                    (with-current-buffer (messages-buffer)
                      (goto-char (point-min))
                      (and (search-forward "Server reports" nil t)
                           (buffer-substring (point) (point-max)))))))
        seen)

  (princ (json-encode seen))
  (eglot-shutdown (eglot-current-server)))
