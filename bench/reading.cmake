target_sources(${suite} PRIVATE support/read_text.c)
