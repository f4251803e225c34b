if(easel_tests_TESTS)
    set_tests_properties(${easel_tests_TESTS} ${second_driver_tests} PROPERTIES SKIP_REGULAR_EXPRESSION "never skipped"
                                                         FAIL_REGULAR_EXPRESSION "\\[  SKIPPED \\]")
endif()
