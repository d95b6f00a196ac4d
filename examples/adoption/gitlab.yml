# Add this to .gitlab-ci.yml.
ada:
  image: node:20
  variables:
    # What `npm pack` made of adapipe, or its git URL as git+https://...
    ADAPIPE: ./tools/adapipe.tgz
  script:
    - npm install --global "$ADAPIPE"
    - adapipe ci
  after_script:
    - ada-msg-fmt ada-ci/*.ndjson --dedupe --format gitlab --fail-on never > ada-ci/code-quality.json
  artifacts:
    when: always
    reports:
      junit: ada-ci/junit.xml
      codequality: ada-ci/code-quality.json
