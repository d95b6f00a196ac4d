;;; adapipe.el --- Format and lint Ada with adapipe  -*- lexical-binding: t -*-

;; Load this from your init file.  It needs Emacs 27.

(defun adapipe-format ()
  "Format the buffer.  One that cannot be formatted stays as it is."
  (interactive)
  (let ((formatted (generate-new-buffer " *ada-pp*"))
        (errors (make-temp-file "ada-pp"))
        (coding-system-for-read 'utf-8-unix)
        (coding-system-for-write 'utf-8-unix))
    (unwind-protect
        (save-restriction
          (widen)
          (if (eql 0 (call-process-region nil nil "ada-pp" nil (list formatted errors) nil
                                          "-q" "--stdin" (or buffer-file-name "buffer.adb")))
              (replace-buffer-contents formatted)
            (message "%s" (with-temp-buffer (insert-file-contents errors) (buffer-string)))))
      (kill-buffer formatted)
      (delete-file errors))))

(defun adapipe-lint ()
  "List the findings in this file, for `next-error'.
It runs in the nearest folder above that has a project file."
  (interactive)
  (let* ((has-project (lambda (folder) (and (file-accessible-directory-p folder)
                                            (directory-files folder nil "\\.gpr\\'"))))
         (default-directory (or (locate-dominating-file default-directory has-project) default-directory)))
    (compile (concat "adapipe lint --format gnu " (shell-quote-argument buffer-file-name)))))

(provide 'adapipe)
