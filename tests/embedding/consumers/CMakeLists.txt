# A user's project. EXAMPLES names hashfam's folder of examples, and WANTED the installed version.
cmake_minimum_required(VERSION 3.19)
project(consumer C CXX)

foreach(version 0.9 99 "0.1...<${WANTED}")
  find_package(hashfam ${version} QUIET)
  if(hashfam_FOUND)
    message(FATAL_ERROR "version ${WANTED} passed for ${version}")
  endif()
endforeach()
find_package(hashfam QUIET COMPONENTS absent)
if(hashfam_FOUND)
  message(FATAL_ERROR "an unknown component was found")
endif()
find_package(hashfam ${WANTED} EXACT REQUIRED COMPONENTS shared static standalone)
find_package(hashfam "0.1...${WANTED}" REQUIRED)
find_package(hashfam 1.0 REQUIRED)

add_executable(shared ${EXAMPLES}/with_unordered_map.cpp)
target_compile_features(shared PRIVATE cxx_std_17)
target_link_libraries(shared PRIVATE hashfam::hashfam)

add_executable(static ${EXAMPLES}/verify.c)
target_link_libraries(static PRIVATE hashfam::static -static)

add_executable(standalone ${EXAMPLES}/with_standalone.c)
target_link_libraries(standalone PRIVATE hashfam::standalone)
